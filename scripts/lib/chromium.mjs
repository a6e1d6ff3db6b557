// Finds or fetches the browser for the tests, so that they run on a machine that has only Node.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, installFromDebian } from './programs.mjs';
import { inProject } from './project.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

function findInstalled() {
  const { CHROME_PATH, PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  const windowsFolders = [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].filter(Boolean);
  const applications = [
    ...ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...ON_WINDOWS.flatMap((path) => windowsFolders.map((folder) => join(folder, path))),
  ];
  return CHROME_PATH || findOnPath(COMMANDS) || applications.find(existsSync);
}

const installPackage = () => installFromDebian(['chromium', 'fonts-liberation']) && findInstalled();

/** Chrome for Testing, in the version that Puppeteer was made for. It is fetched once, from Google or from a mirror. */
export async function downloadChrome({ baseUrl, cacheDir = inProject('node_modules/.cache/chrome') } = {}) {
  const { install } = await import('@puppeteer/browsers');
  const { puppeteerCore } = await import('@web/test-runner-chrome');
  const buildId = puppeteerCore.PUPPETEER_REVISIONS.chrome;
  return (await install({ browser: 'chrome', buildId, cacheDir, baseUrl })).executablePath;
}

const SOURCES = {
  'which was installed already': findInstalled,
  "from Debian's package": installPackage,
  'downloaded from Google': downloadChrome,
};

/** The `path` of a browser from the first source that has one, and that source as `origin`. */
export async function provideChromium(sources = SOURCES) {
  const failures = [];
  for (const [origin, provide] of Object.entries(sources)) {
    try {
      const path = await provide();
      if (path) return { path, origin };
    } catch (error) {
      failures.push(`\nNo browser ${origin}: ${error.message}`);
    }
  }
  throw new Error(`Install Chrome, Chromium or Edge, or set CHROME_PATH to one.${failures.join('')}`);
}
