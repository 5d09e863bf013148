// The formats of addresses. A regular expression that repeats a group keeps a frame for each turn, so those here only
// see text whose length has been limited.

const MAX_IPV6_LENGTH = 45;
const MAX_MAILBOX_LENGTH = 254;
const MAX_LOCAL_PART_LENGTH = 64;

/** Four numbers without leading zeros, which some programs would read as octal. */
export function isIpv4(text: string): boolean {
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/.test(text);
}

/** RFC 4291, section 2.2. */
export function isIpv6(text: string): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  const last = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(last)) ? `${text.slice(0, last)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

const DOTTED_MAILBOX =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-z\d]+(?:(?:-+|\.)[a-z\d]+)*$/i;

/** A quoted local part, or an address in place of the domain. */
function isRareMailbox(local: string, domain: string): boolean {
  const isQuoted = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/.test(local);
  const literal = /^\[(IPv6:)?(.*)\]$/i.exec(domain);
  if (literal && !(literal[1] ? isIpv6(literal[2]!) : isIpv4(literal[2]!))) return false;
  return DOTTED_MAILBOX.test(`${isQuoted ? "a" : local}@${literal ? "a" : domain}`);
}

/** `Mailbox` of RFC 5321, section 4.1.2, within the sizes of section 4.5.3.1. */
export function isEmail(text: string): boolean {
  if (text.length > MAX_MAILBOX_LENGTH) return false;
  if (DOTTED_MAILBOX.test(text)) return text.indexOf("@") <= MAX_LOCAL_PART_LENGTH;
  const at = text.lastIndexOf("@");
  return at > 0 && at <= MAX_LOCAL_PART_LENGTH && isRareMailbox(text.slice(0, at), text.slice(at + 1));
}

function isAuthority(authority: string): boolean {
  const parts = /^(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/.exec(authority);
  const literal = parts?.[1];
  if (literal === undefined) return parts !== null;
  return isIpv6(literal) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(literal);
}

/** `URI` of RFC 3986, section 3: it has a scheme, and is ASCII. */
export function isUri(text: string): boolean {
  // This much cannot fail after the scheme, so it never goes back.
  const start = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?/i.exec(text);
  if (!start || /%(?![\da-f]{2})/i.test(text) || (start[1] && !isAuthority(start[1]))) return false;
  return /^[\w.~!$&'()*+,;=%:@/?-]*(?:#[\w.~!$&'()*+,;=%:@/?-]*)?$/.test(text.slice(start[0].length));
}
