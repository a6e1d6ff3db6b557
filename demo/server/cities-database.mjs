// The countries and their cities in SQLite, as a tree and as a list.
import { sqlSource } from 'cell-elements/sql';
import { openSqlite } from './sqlite.mjs';

export function openCities(cities) {
  const { database, query } = openSqlite();
  fill(database, cities);

  const options = {
    dialect: 'sqlite',
    query,
    table: 'places',
    key: 'id',
    columns: {
      id: 'string',
      name: 'string',
      country: 'string',
      population: 'number',
      latitude: 'number',
      longitude: 'number',
    },
    sort: [{ column: 'place', order: 'ascending' }],
    sortAs: { name: 'name_key', country: 'country_key' },
    search: ['name'],
    editable: ['name', 'population'],
    check({ values }) {
      if ('name' in values && !values.name?.trim()) return 'A place needs a name.';
      if (values.population < 0) return 'A population cannot be negative.';
    },
  };
  return {
    tree: sqlSource({ ...options, parentColumn: 'parent' }),
    flat: sqlSource({ ...options, where: [{ column: 'parent', op: 'not-empty' }] }),
  };
}

/** `place` orders countries by name, and cities as they come. */
function fill(database, cities) {
  database.exec(`BEGIN; CREATE TABLE places (id TEXT, parent TEXT, place INTEGER, name TEXT, country TEXT,
    population INTEGER, latitude REAL, longitude REAL, name_key TEXT, country_key TEXT)`);
  const insert = database.prepare('INSERT INTO places VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)');
  const countries = new Map();
  cities.forEach(({ id, name, country, population, latitude, longitude }, place) => {
    const keys = [plain(name), plain(country)];
    insert.run(String(id), country, place, name, country, population, latitude, longitude, ...keys);
    countries.set(country, (countries.get(country) ?? 0) + population);
  });
  [...countries.keys()].sort(new Intl.Collator('en').compare).forEach((name, place) => {
    insert.run(name, null, place, name, name, countries.get(name), null, null, plain(name), plain(name));
  });
  database.function('plain', plain);
  database.exec(`
    CREATE UNIQUE INDEX by_id ON places (id);
    CREATE INDEX by_parent ON places (parent);
    CREATE TRIGGER renamed AFTER UPDATE OF name ON places BEGIN
      UPDATE places SET name_key = plain(NEW.name) WHERE id = NEW.id;
    END;
    COMMIT`);
}

/** SQLite would sort Å after Z. */
function plain(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '');
}
