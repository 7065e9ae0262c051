const LABEL_NAMES = 'attention caution danger error hint important note tip warning contents abstract dedication'.split(
  ' ',
);

/** The words that docutils writes, in the order of `LABEL_NAMES`. */
const LABELS: ReadonlyMap<string, string> = new Map([
  ['en', 'Attention!|Caution!|!DANGER!|Error|Hint|Important|Note|Tip|Warning|Contents|Abstract|Dedication'],
  ['ca', 'Atenció!|Compte!|PERILL!|Error|Suggeriment|Important|Nota|Consell|Avís|Contingut|Resum|Dedicatòria'],
  ['cs', 'Pozor!|Opatrně!|!NEBEZPEČÍ!|Chyba|Rada|Důležité|Poznámka|Tip|Varování|Obsah|Abstrakt|Věnování'],
  ['da', 'Giv agt!|Pas på!|!FARE!|Fejl|Vink|Vigtigt|Bemærk|Tips|Advarsel|Indhold|Resumé|Dedikation'],
  ['de', 'Achtung!|Vorsicht!|!GEFAHR!|Fehler|Hinweis|Wichtig|Bemerkung|Tipp|Warnung|Inhalt|Zusammenfassung|Widmung'],
  [
    'es',
    '¡Atención!|¡Precaución!|¡PELIGRO!|Error|Sugerencia|Importante|Nota|Consejo|Advertencia|Contenido|Resumen|Dedicatoria',
  ],
  ['fi', 'Huomio!|Varo!|!VAARA!|Virhe|Vihje|Tärkeää|Huomautus|Neuvo|Varoitus|Sisällys|Tiivistelmä|Omistuskirjoitus'],
  ['fr', 'Attention!|Avertissement!|!DANGER!|Erreur|Indication|Important|Note|Astuce|Avis|Sommaire|Résumé|Dédicace'],
  [
    'it',
    'Attenzione!|Cautela!|!PERICOLO!|Errore|Suggerimento|Importante|Nota|Consiglio|Avvertenza|Indice|Riassunto|Dedica',
  ],
  ['ja', '注目!|注意!|!危険!|エラー|ヒント|重要|備考|通報|警告|目次|概要|献辞'],
  ['ko', '집중!|주의!|!위험!|오류|실마리|중요한|비고|팁|경고|목차|요약|헌정'],
  ['nl', 'Attentie!|Let op!|!GEVAAR!|Fout|Hint|Belangrijk|Opmerking|Tip|Waarschuwing|Inhoud|Samenvatting|Toewijding'],
  [
    'pl',
    'Uwaga!|Ostrożnie!|!Niebezpieczeństwo!|Błąd|Wskazówka|Ważne|Przypis|Rada|Ostrzeżenie|Treść|Streszczenie|Dedykacja',
  ],
  ['pt_br', 'Atenção!|Cuidado!|PERIGO!|Erro|Sugestão|Importante|Nota|Dica|Aviso|Sumário|Resumo|Dedicatória'],
  [
    'ru',
    'Внимание!|Осторожно!|ОПАСНО!|Ошибка|Совет|Важно|Примечание|Подсказка|Предупреждение|Содержание|Аннотация|Посвящение',
  ],
  ['sv', 'Observera!|Akta!|FARA!|Fel|Vink|Viktigt|Notera|Tips|Varning|Innehåll|Sammanfattning|Dedikation'],
  ['zh_cn', '注意|小心|危险|错误|提示|重要|注解|技巧|警告|目录|摘要|献辞'],
  ['zh_tw', '注意！|小心！|！危險！|錯誤|提示|重要|註釋|秘訣|警告|目錄|摘要|題獻'],
]);

const FIELD_NAMES = 'author authors date status abstract dedication'.split(' ');

/** Header fields under their translated names, in the order of `FIELD_NAMES`. */
const FIELDS: ReadonlyMap<string, string> = new Map([
  ['ca', 'autor|autors|data|estat|resum|dedicatòria'],
  ['cs', 'autor|autoři|datum|stav|abstrakt|věnování'],
  ['da', 'forfatter|forfattere|dato|status|resumé|dedikation'],
  ['de', 'autor|autoren|datum|status|zusammenfassung|widmung'],
  ['es', 'autor|autores|fecha|estado|resumen|dedicatoria'],
  ['fi', 'tekijä|tekijät|päiväys|tila|tiivistelmä|omistuskirjoitus'],
  ['fr', 'auteur|auteurs|date|statut|résumé|dédicace'],
  ['it', 'autore|autori|data|status|riassunto|dedica'],
  ['ja', '著者| n/a|日付|ステータス|概要|献辞'],
  ['ko', '저자|저자들|날짜|상태|요약|헌정'],
  ['nl', 'auteur|auteurs|datum|status|samenvatting|toewijding'],
  ['pl', 'autor|autorzy|data|status|streszczenie|dedykacja'],
  ['pt_br', 'autor|autores|data|estado|resumo|dedicatória'],
  ['ru', 'автор|авторы|дата|статус|аннотация|посвящение'],
  ['sv', ' n/a|författare|datum|status|sammanfattning|dedikation'],
  ['zh_cn', '作者|作者群|时间|状态|摘要|献辞'],
  [
    'zh_tw',
    'author (translation required)|authors (translation required)|date (translation required)|status (translation required)|abstract (translation required)|dedication (translation required)',
  ],
]);

/** Opening and closing double quotes, then single ones. */
const QUOTES: ReadonlyMap<string, string> = new Map([
  ['en', '“|”|‘|’'],
  ['ca', '«|»|“|”'],
  ['cs', '„|“|‚|‘'],
  ['da', '»|«|›|‹'],
  ['de', '„|“|‚|‘'],
  ['de_ch', '«|»|‹|›'],
  ['el', '«|»|“|”'],
  ['es', '«|»|“|”'],
  ['fi', '”|”|’|’'],
  ['fr', '«\u00a0|\u00a0»|“|”'],
  ['hu', '„|”|«|»'],
  ['it', '«|»|“|”'],
  ['ja', '「|」|『|』'],
  ['nb', '«|»|’|’'],
  ['nl', '“|”|‘|’'],
  ['pl', '„|”|«|»'],
  ['pt', '«|»|“|”'],
  ['pt_br', '“|”|‘|’'],
  ['ro', '„|”|«|»'],
  ['ru', '«|»|„|“'],
  ['sk', '„|“|‚|‘'],
  ['sv', '”|”|’|’'],
  ['tr', '“|”|‘|’'],
  ['uk', '«|»|„|“'],
  ['zh_cn', '“|”|‘|’'],
  ['zh_tw', '「|」|『|』'],
]);

function wordsFor(table: ReadonlyMap<string, string>, language: string): string[] {
  const tag = language.toLowerCase().replace('-', '_');
  return (table.get(tag) ?? table.get(tag.split('_')[0]) ?? table.get('en'))?.split('|') ?? [];
}

export function labelFor(name: string, language: string): string {
  return wordsFor(LABELS, language)[LABEL_NAMES.indexOf(name)];
}

export function englishFieldName(name: string, language: string): string {
  return FIELD_NAMES[wordsFor(FIELDS, language).indexOf(name)] ?? name;
}

export function quotesFor(language: string): string[] {
  return wordsFor(QUOTES, language);
}
