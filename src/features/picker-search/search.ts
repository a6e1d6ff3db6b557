import { MatchMarks, matchStyles } from '../../dom/match-marks.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import type { Slot } from '../../model/slots/slots.js';
import { PauseGate } from './pause-gate.js';
import { rankerFor, SCATTERED } from './rank.js';
import './words.js';

/** Makes a search highlight its best match, mark what it found, and spare a server a request for each key. */
export function search(context: PickerContext): void {
  const { popup } = context;
  let ranker = { text: '', rank: rankerFor('') };
  /** A row is as good as its best text. Of two that are equally good, the one that has it in an earlier cell wins. */
  const rankOf = (slot: Slot): number => {
    if (ranker.text !== popup.search) ranker = { text: popup.search, rank: rankerFor(popup.search) };
    let [best, place] = [SCATTERED, 0];
    popup.anyText(popup.list.state.rows.iterOf(slot), (text) => {
      best = Math.min(best, ranker.rank(text) + place++ / 100);
      return best < 1;
    });
    return best;
  };
  context.addToList({ rankOf });

  const marks = new MatchMarks();
  context.addStyles(matchStyles);
  const mark = () => {
    if (popup.isOpen && popup.filter) marks.show(popup.filter, popup.list.menu.scroller);
    else marks.clear();
  };
  context.atEnd(popup.on('drawn', mark));

  const gate = (popup.gate = new PauseGate(context));
  context.atEnd(() => {
    gate.cancel();
    popup.gate = null;
    marks.clear();
  });
}
