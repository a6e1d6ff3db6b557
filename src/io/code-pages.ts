// A file that is not UTF-8 and names no encoding is most likely in the code page of its reader's language.

/** Languages in Latin script, with the letters that they add to it. */
const LATIN: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'windows-1250': {
    'cs sk': 'čďěĺľňŕřšťůž',
    pl: 'ąćęłńśźż',
    hu: 'őű',
    'hr sl bs sr': 'čćđšž',
    ro: 'ăşţ',
  },
  'windows-1254': { 'tr az': 'ğıİş' },
  'windows-1257': { lt: 'ąčęėįšųūž', lv: 'āčēģīķļņšūž', et: 'šž' },
};

const BY_SCRIPT: Readonly<Record<string, string | undefined>> = {
  Cyrl: 'windows-1251',
  Grek: 'windows-1253',
  Hebr: 'windows-1255',
  Arab: 'windows-1256',
  Thai: 'windows-874',
  Jpan: 'shift_jis',
  Hans: 'gbk',
  Hant: 'big5',
  Kore: 'euc-kr',
};

/** What Western text turns into in the code page of another script: a lone foreign letter inside a Latin word. */
const STRAY_LETTER = /[a-z][^\0-\x7f](?![^\0-\x7f])|(?<![^\0-\x7f])[^\0-\x7f][a-z]/g;

/** The code page of a language, unless the bytes make no sense in it. Western languages have none of their own. */
export function codePageFor(tag: string | undefined, bytes: Uint8Array): string | undefined {
  const { language, script = '' } = localeOf(tag) ?? {};
  const encoding = BY_SCRIPT[script];
  if (encoding) return fitsScript(decode(bytes, encoding)) ? encoding : undefined;
  for (const [latin, alphabets] of Object.entries(LATIN)) {
    const letters = Object.entries(alphabets).find(([tags]) => language && tags.split(' ').includes(language))?.[1];
    if (letters) return fitsAlphabet(bytes, latin, letters + letters.toUpperCase()) ? latin : undefined;
  }
  return undefined;
}

function fitsScript(text: string): boolean {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return !text.includes('\ufffd') && count(STRAY_LETTER) < count(/[^\0-\x7f]+/g) / 2;
}

/** Only the bytes that Windows-1252 reads differently can tell the two apart. */
function fitsAlphabet(bytes: Uint8Array, encoding: string, letters: string): boolean {
  const [text, western] = [decode(bytes, encoding), decode(bytes, 'windows-1252')];
  let [own, foreign] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === western[at]) continue;
    if (letters.includes(text[at])) own++;
    else foreign++;
  }
  return foreign <= own / 4;
}

function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function localeOf(tag: string | undefined): Intl.Locale | undefined {
  try {
    return tag ? new Intl.Locale(tag).maximize() : undefined;
  } catch {
    return undefined; // Pages often have a malformed `lang`.
  }
}
