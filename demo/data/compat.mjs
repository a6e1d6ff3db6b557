// From @mdn/browser-compat-data (CC0), by MDN's contributors.
import data from '@mdn/browser-compat-data' with { type: 'json' };

const SHOWN_BROWSERS = ['chrome', 'firefox', 'safari'];
const RELEASED = ['retired', 'esr', 'current'];
const NOT_FEATURES = ['__meta', 'browsers'];

/** The whole tree, as nested rows. */
export function rows() {
  const categories = Object.keys(data).filter((name) => !NOT_FEATURES.includes(name));
  return categories.map((name) => ({ ...rowOf(name, data[name]), kind: 'category' }));
}

function rowOf(name, { __compat: own, ...members }) {
  const children = Object.entries(members).map(([childName, child]) => rowOf(childName, child));
  return {
    name,
    kind: own ? 'feature' : 'group',
    status: statusOf(own?.status),
    ...(own ? ownSupport(own.support) : supportOfAll(children)),
    children,
  };
}

function statusOf(status) {
  if (!status) return '';
  if (status.deprecated) return 'deprecated';
  if (!status.standard_track) return 'non-standard';
  return status.experimental ? 'experimental' : '';
}

/** A feature lists only the browsers that it could apply to, so CSS is not marked down for lacking Node. */
function ownSupport(statements) {
  const listed = Object.keys(statements);
  const supporting = listed.filter((browser) => [statements[browser]].flat().some((s) => holdsNow(browser, s)));
  return {
    ...perBrowser((browser) => supporting.includes(browser)),
    support: Math.round((100 * supporting.length) / listed.length),
  };
}

function supportOfAll(children) {
  return {
    ...perBrowser((browser) => children.every((child) => child[browser])),
    support: Math.round(children.reduce((sum, child) => sum + child.support, 0) / children.length),
  };
}

function perBrowser(valueOf) {
  return Object.fromEntries(SHOWN_BROWSERS.map((browser) => [browser, valueOf(browser)]));
}

function holdsNow(browser, { version_added: added, version_removed: removed, flags }) {
  return !flags && isReleased(browser, added) && !isReleased(browser, removed);
}

/** A version is false, "preview", a number such as "15.4", or a bound such as "≤37". */
function isReleased(browser, version) {
  if (!version) return false;
  return RELEASED.includes(data.browsers[browser].releases[version.replace('≤', '')]?.status);
}
