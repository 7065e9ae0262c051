import { dropEscapes, element, type Node } from '../nodes.ts';
import { lazyPattern, MAY_END, MAY_START } from './patterns.ts';

const SCHEMES = new Set(
  (
    'about acap addbook afp afs aim callto castanet chttp cid crid data dav dict dns eid fax feed file finger freenet ' +
    'ftp go gopher gsm-sms h323 h324 hdl hnews http https hydra iioploc ilu im imap info ior ipp irc iris.beep iseek ' +
    'jar javascript jdbc ldap lifn livescript lrq mailbox mailserver mailto md5 mid mocha modem mtqp mupdate news nfs ' +
    'nntp opaquelocktoken phone pop pop3 pres printer prospero rdar res rtsp rvp rwhois rx sdp service shttp sip sips ' +
    'smb snews snmp soap.beep soap.beeps ssh t120 tag tcp tel telephone telnet tftp tip tn3270 tv urn uuid vemmi ' +
    'videotex view-source wais whodp whois++ x-man-page xmlrpc.beep xmlrpc.beeps z39.50r z39.50s'
  ).split(' '),
);

const URI_CHARACTER = String.raw`[-\w.!~*'()[\];/:@&=+$,%\0]`;
/** Punctuation at the end belongs to the sentence, unless `>` closes the address. */
const URI_END = String.raw`(?:[\w~*/=+]|${URI_CHARACTER}(?=>))`;
const URI_PART = `${URI_CHARACTER}*${URI_END}`;
const MAIL_CHARACTER = String.raw`[-\w!~*'{|}/#?^\x60&=+$%\0]`;
const MAIL = String.raw`(?=[^\s@]{1,64}@)${MAIL_CHARACTER}+(?:\.${MAIL_CHARACTER}+)*(?<!\0)@${MAIL_CHARACTER}+(?:\.${MAIL_CHARACTER}*)*${URI_END}`;
const ADDRESS = String.raw`(?:([a-zA-Z][a-zA-Z0-9.+-]{0,40}):${URI_PART}(?:\?${URI_PART})?(?:#${URI_PART})?|${MAIL})${MAY_END}`;

const addressInText = lazyPattern(MAY_START + ADDRESS);
const addressAtStart = lazyPattern(`^${ADDRESS}`);
const wholeMailAddress = lazyPattern(`^${MAIL}$`);

export function startsWithAddress(text: string): boolean {
  return addressAtStart().test(text);
}

/** An address as written over several lines: only escaped white space counts. */
export function joinAddress(marked: string): string {
  return marked
    .split(/\0[ \n]/)
    .map((part) => dropEscapes(part).replace(/\s+/g, ''))
    .join(' ');
}

export function withMailScheme(address: string): string {
  return address.includes('@') && wholeMailAddress().test(address) ? `mailto:${address}` : address;
}

/** Adds text in which bare addresses are links. Docutils stops looking at the first scheme that it does not know. */
export function addLinkedText(nodes: Node[], text: string, line: number): void {
  let rest = text;
  while (/:\S|@/.test(rest)) {
    const found = addressInText().exec(rest);
    if (!found || (found[1] && !SCHEMES.has(found[1].toLowerCase()))) break;
    if (found.index > 0) nodes.push(rest.slice(0, found.index));
    nodes.push(element('reference', line, [found[0]], { uri: (found[1] ? '' : 'mailto:') + dropEscapes(found[0]) }));
    rest = rest.slice(found.index + found[0].length);
  }
  if (rest) nodes.push(rest);
}
