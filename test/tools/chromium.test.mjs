import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { provideChromium } from '../../scripts/lib/chromium.mjs';

const offline = () => Promise.reject(new Error('The network is down.'));

describe('the browser for the tests', () => {
  it('comes from the first source that has one, which is named', async () => {
    const sources = { here: () => undefined, apt: offline, makers: () => '/chrome', later: assert.fail };
    assert.deepEqual(await provideChromium(sources), { path: '/chrome', origin: 'makers' });
  });

  it('is asked for, with the reasons, when no source has one', async () => {
    await assert.rejects(provideChromium({ here: () => false, makers: offline }), /CHROME_PATH.*network is down/s);
  });
});
