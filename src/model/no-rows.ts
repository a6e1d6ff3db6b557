import { TreeModel } from './tree-model.js';
import { TreePath } from './tree-path.js';

/** What a view shows while it has no model. */
export class NoRows extends TreeModel {
  override get isList(): boolean {
    return true;
  }

  iterNChildren(): number {
    return 0;
  }

  iterNthChild(): null {
    return null;
  }

  getPath(): TreePath {
    return TreePath.root;
  }

  protected readValue(): undefined {
    return undefined;
  }
}
