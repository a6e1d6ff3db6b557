// `cell-elements/angular`: a directive for each tag, whose inputs are the element's properties. Angular checks the
// bindings of an element only through these. They are in the form that its compiler gives every published library, so
// that building them needs no Angular.

/** Markup that its parent reads. A directive only makes the tag known. */
const PLAIN_TAGS = [
  { name: 'CellAttribute', tagName: 'cell-attribute', members: [] },
  { name: 'CellRow', tagName: 'cell-row', members: [] },
];

const inputsOf = ({ members }) =>
  members.filter(({ kind, readonly }) => kind === 'field' && !readonly).map(({ name }) => name);
const nameOf = ({ name }) => `${name.replace(/Element$/, '')}Directive`;

const FORWARDER = `import * as i0 from '@angular/core';

class Forwarder {
  #element = i0.inject(i0.ElementRef).nativeElement;

  static forward(names) {
    for (const name of names) {
      Object.defineProperty(this.prototype, name, {
        set(value) {
          this.#element[name] = value;
        },
      });
    }
  }
}
`;

function directive(element) {
  const [name, inputs] = [nameOf(element), inputsOf(element)];
  const common = `minVersion: '14.0.0', version: '19.0.0', ngImport: i0, type: ${name}`;
  const bindings = inputs.map((input) => `${input}: '${input}'`).join(', ');
  return `export class ${name} extends Forwarder {
  static ɵfac = i0.ɵɵngDeclareFactory({ ${common}, deps: [], target: i0.ɵɵFactoryTarget.Directive });
  static ɵdir = i0.ɵɵngDeclareDirective({ ${common}, isStandalone: true, selector: '${element.tagName}', inputs: { ${bindings} } });
}
${name}.forward(${JSON.stringify(inputs)});
`;
}

function declaration(element) {
  const [name, inputs] = [nameOf(element), inputsOf(element)];
  const bindings = inputs.map((input) => `"${input}": { "alias": "${input}"; "required": false; };`).join(' ');
  const fields = inputs.map((input) => `  ${input}: CellTags['${element.tagName}']['properties']['${input}'];\n`);
  return `export declare class ${name} {
${fields.join('')}  static ɵfac: i0.ɵɵFactoryDeclaration<${name}, never>;
  static ɵdir: i0.ɵɵDirectiveDeclaration<${name}, "${element.tagName}", never, { ${bindings} }, {}, never, never, true, never>;
}
`;
}

/** The text of the module, and that of its types. */
export function angularDirectives(elements) {
  const all = [...elements, ...PLAIN_TAGS];
  const names = all.map(nameOf);
  return {
    module: [FORWARDER, ...all.map(directive), `export const CELL_ELEMENTS = [${names.join(', ')}];\n`].join('\n'),
    types: [
      "import * as i0 from '@angular/core';\nimport type { CellTags } from './tags.js';\n",
      ...all.map(declaration),
      "/** For a component's `imports`. */",
      `export declare const CELL_ELEMENTS: readonly [${names.map((name) => `typeof ${name}`).join(', ')}];\n`,
    ].join('\n'),
  };
}
