import { CHOICE_NAMES, type ChoiceOption, type Choices } from '../../messages.ts';
import { byId, element } from '../dom.ts';
import { ask, command } from './server.ts';

function selectOf(name: string): HTMLSelectElement {
  return byId<HTMLSelectElement>(name);
}

function optionElements(options: readonly ChoiceOption[]): HTMLElement[] {
  return [...new Set(options.map(({ group }) => group))].flatMap((group): HTMLElement[] => {
    const members = options.filter((option) => option.group === group);
    const elements = members.map(({ value, label }) => element('option', { value }, label));
    return group ? [element('optgroup', { label: group }, ...elements)] : elements;
  });
}

/** The content, theme and language switches. The server holds what is chosen, for every tab alike. */
export class ChoiceSwitches {
  private shownOptions = '';

  constructor(public choices: Choices | undefined) {
    const selected = (): Choices =>
      Object.fromEntries(CHOICE_NAMES.map((name) => [name, selectOf(name).value])) as Choices;
    for (const name of CHOICE_NAMES) selectOf(name).addEventListener('change', () => this.send(selected()));
  }

  /** Also when nothing has changed, this makes the server read the project afresh. */
  send(choices = this.choices): Promise<void> {
    return command('choose', { ...choices });
  }

  async refresh(): Promise<void> {
    const overview = await ask('overview');
    if (!overview) return;
    const { options, choices } = overview;
    for (const name of CHOICE_NAMES) {
      const select = selectOf(name);
      // Refilling a list would close it under the pointer.
      if (JSON.stringify(options) !== this.shownOptions) select.replaceChildren(...optionElements(options[name]));
      select.value = choices[name];
      select.hidden = options[name].length < (name === 'theme' ? 1 : 2);
    }
    this.shownOptions = JSON.stringify(options);
    this.choices = choices;
    document.title = `${overview.name} – Preen`;
  }
}
