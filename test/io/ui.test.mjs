import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readUi } from '../../src/io/ui/read-ui.js';
import { expectFault, utf16 } from './helpers.js';

const read = (inner) => readUi(`<interface>${inner}</interface>`);
const objectWith = (inner) => read(`<object class="A">${inner}</object>`).objects[0];

describe('readUi', () => {
  it('reads the prolog, the domain and what is required', () => {
    const ui = readUi(`\ufeff<?xml version="1.0"?>\n<!DOCTYPE interface SYSTEM "a.dtd"><!-- <x> -->
      <interface domain='app'><requires lib="gtk" version="4.0"/><menu id="m"/></interface>`);
    expect(ui).to.deep.equal({ objects: [], warnings: [], domain: 'app', requires: [{ lib: 'gtk', version: '4.0' }] });
  });

  it('decodes bytes', () => {
    expect(readUi(utf16('\ufeff<object class="A" id="é"/>')).objects[0].id).to.equal('é');
  });

  it('reads properties', () => {
    const { properties } = objectWith(`
      <property name="tooltip_text" translatable="yes" context="c"> &lt;&#65;&#x1F600;<![CDATA[&b]]></property>
      <property name="visible" bind-source="b" bind-property="active" bind-flags="sync-create"/>
      <property name="model"> <object class="GtkListStore" id="s"/> </property>`);
    expect(properties[0]).to.eql({ name: 'tooltip-text', text: ' <A😀&b', translatable: true, context: 'c', line: 2 });
    expect(properties[1].bind).to.deep.equal({ source: 'b', property: 'active', flags: 'sync-create' });
    expect(properties[2].object).to.include({ class: 'GtkListStore', id: 's' });
  });

  it('reads children with their attributes and packing', () => {
    const { children } = objectWith(`
      <child><placeholder/></child>
      <child type="end"><object class="GtkCellRendererText"/>
        <attributes><attribute name="icon_name">1</attribute></attributes>
        <cell-packing><property name="expand">True</property></cell-packing></child>
      <child internal-child="selection"><object class="GtkTreeSelection"/>
        <packing><property name="pack_type">end</property></packing></child>`);
    expect(children.map(({ type, internalChild }) => type ?? internalChild)).to.deep.equal(['end', 'selection']);
    expect(children[0].attributes).to.deep.equal([{ name: 'icon-name', column: 1 }]);
    expect(children.map(({ packing }) => packing[0].name)).to.deep.equal(['expand', 'pack-type']);
  });

  it('reads signals', () => {
    expect(objectWith('<signal name="row_activated" handler="open" object="w" after="yes"/>').signals).to.deep.equal([
      { name: 'row-activated', handler: 'open', object: 'w', after: true, swapped: true },
    ]);
  });

  it('reads the columns and rows of a store', () => {
    const { columns, rows } = objectWith(`<columns><column type="gchararray"/><column type="gint"/></columns>
      <data><row><col id="1">5</col><row><col id="0" translatable="1">x</col></row></row></data>`);
    expect(columns).to.deep.equal(['gchararray', 'gint']);
    expect(rows[0].cells).to.deep.equal([{ column: 1, text: '5', translatable: false, line: 2 }]);
    expect(rows[0].children[0].cells[0]).to.include({ column: 0, text: 'x', translatable: true });
  });

  it('reads items', () => {
    expect(objectWith('<items><item id="a">A</item><item translatable="yes">B</item></items>').items).to.deep.equal([
      { id: 'a', text: 'A', translatable: false },
      { id: null, text: 'B', translatable: true },
    ]);
  });

  it('reads a template, and an object without an interface', () => {
    const [template] = read('<template class="MyView" parent="GtkTreeView"/>').objects;
    expect(template).to.deep.include({ class: 'MyView', id: 'MyView', template: { parent: 'GtkTreeView' } });
    expect(readUi('<object class="GtkTreeView" id="v"/>').objects[0].id).to.equal('v');
  });

  it('warns of mistakes that it can pass over', () => {
    const { warnings } = read(`<object class="A" id="a"><style/>
      <proprety name="x"/>
      <child><object class="B" id="a"/>
      <attributes><attribute name="text">name</attribute></attributes></child></object>`);
    expect(warnings).to.have.length(3);
    expect(warnings.join()).to.match(/Line 2: <proprety>.*Line 3: The id "a".*Line 4: .*column number/);
  });

  const broken = [
    ['<interface>\n<object class="A">\r\n</interface>', 3, /does not close <object> of line 2/],
    ['<interface>\n<object class="A">', 2, /never closed/],
    ['<interface>\n<object\nclass=A/>', 3, /name="value"/],
    ['<interface a="1" a="2"/>', 1, /given twice/],
    ['<interface>\nA & B</interface>', 2, /no XML entity/],
    ['<interface>&#x110000;</interface>', 1, /no XML entity/],
    ['<interface>\n<!-- open', 2, /closed comment/],
    ['<interface/>\n<interface/>', 2, /second root/],
    ['\nname,size', 2, /outside the root/],
    ['<!DOCTYPE a [<!ENTITY b "c">]><interface/>', 1, /DOCTYPE/],
    ['<interface>\n<object/></interface>', 2, /needs the attribute "class"/],
    ['<glade-interface/>', 1, /libglade/],
    ['<html/>', 1, /starts with <interface>/],
    ['', null, /no XML element/],
    ['<a>'.repeat(100_000), 1, /500 levels/],
    [' '.repeat(20_000_001), null, /20,000,000 characters/],
  ];
  for (const [text, line, cause] of broken) {
    it(`gives the line and cause ${cause}`, () => expectFault(() => readUi(text), line, cause));
  }
});
