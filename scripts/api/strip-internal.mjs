// Keeps `@internal` members out of the published types. TypeScript's `stripInternal` allows no exceptions, and
// would leave types that do not check.
import ts from 'typescript';
import { isInternal } from './symbols.mjs';

/** Other published types refer to these. The test of the published types fails if one is missing here. */
const REFERRED_TO = [
  'CellColumn.isControl',
  'CellColumn.loadControls',
  'CellElement.specs',
  'CellRenderer.target',
  'DerivedModel.modelChanged',
  'TreeRowReference.modelChanged',
];

function isHidden(node) {
  if (!ts.isClassElement(node) && !ts.isTypeElement(node)) return false;
  const original = ts.getParseTreeNode(node);
  if (!original || !isInternal(original)) return false;
  return !REFERRED_TO.includes(`${original.parent.name?.text}.${original.name?.text}`);
}

/** A transformer for declaration files. */
export function stripInternal(context) {
  const visit = (node) => (isHidden(node) ? undefined : ts.visitEachChild(node, visit, context));
  return (file) => ts.visitEachChild(file, visit, context);
}
