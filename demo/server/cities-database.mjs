// The cities in SQLite, and the queries that answer a paged store.
import initSqlJs from 'sql.js';

const MOST_ROWS = 1000;

/** A column's name cannot be a parameter, so it comes from here. Names sort without case or accents. */
const SORT_KEYS = new Map([
  ['id', 'id'],
  ['name', 'name_key'],
  ['country', 'country_key'],
  ['population', 'population'],
  ['latitude', 'latitude'],
  ['longitude', 'longitude'],
]);

/** Returns a function from a query's parameters to `{ rows, total }`. A bad parameter throws a `RangeError`. */
export async function openCities(cities) {
  const database = new (await initSqlJs()).Database();
  fill(database, cities);

  function query(sql, values) {
    const statement = database.prepare(sql, values);
    const rows = [];
    while (statement.step()) rows.push(statement.getAsObject());
    statement.free();
    return rows;
  }

  return (params, isFlat) => {
    // The id of a country is its name, and that of a city a number.
    const findsCity = params.has('find') && /^\d+$/.test(params.get('equals'));
    const isCountries = !isFlat && !params.has('parent') && !findsCity;
    const { where, values } = conditionOf(params, isFlat, isCountries);
    const from = `FROM ${isCountries ? 'countries' : 'cities'} WHERE ${where}`;
    // The order ends with the key. Otherwise rows that tie could repeat or go missing between pages.
    const order = [...sortOf(params), isCountries ? 'name_key' : 'population DESC', 'id'].join(', ');
    const page = [Math.min(wholeOf(params, 'limit', 100), MOST_ROWS), wholeOf(params, 'offset', 0)];
    const rows = query(
      `SELECT id, name, country, population, latitude, longitude ${from} ORDER BY ${order} LIMIT ? OFFSET ?`,
      [...values, ...page],
    );
    const [{ total }] = query(`SELECT COUNT(*) AS total ${from}`, values);
    return { rows: isFlat ? rows : rows.map((row) => ({ ...row, hasChildren: isCountries })), total };
  };
}

function fill(database, cities) {
  database.run(`BEGIN; CREATE TABLE cities (id INTEGER PRIMARY KEY, name TEXT, country TEXT, population INTEGER,
    latitude REAL, longitude REAL, name_key TEXT, country_key TEXT)`);
  const insert = database.prepare('INSERT INTO cities VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
  for (const { id, name, country, population, latitude, longitude } of cities) {
    insert.run([id, name, country, population, latitude, longitude, foldText(name), foldText(country)]);
  }
  insert.free();
  database.run(`
    CREATE INDEX by_country ON cities (country, population DESC, id, name_key);
    CREATE INDEX by_population ON cities (population DESC, id);
    CREATE INDEX by_name ON cities (name_key, population DESC, id);
    CREATE TABLE countries AS SELECT country AS id, country AS name, country, SUM(population) AS population,
      NULL AS latitude, NULL AS longitude, country_key AS name_key, country_key FROM cities GROUP BY country;
    COMMIT`);
}

/** In the tree, a country that matches keeps all its cities, and a city that matches keeps its country. */
function conditionOf(params, isFlat, isCountries) {
  const filter = foldText(params.get('filter') ?? '');
  const conditions = ['1'];
  const values = [];
  const add = (condition, ...more) => {
    conditions.push(condition);
    values.push(...more);
  };
  if (params.get('find') === 'id') add('id = ?', params.get('equals'));
  else if (!isFlat && !isCountries) add('country = ?', params.get('parent'));
  if (filter && isFlat) add('INSTR(name_key, ?)', filter);
  else if (filter) {
    const matches = '(INSTR(name_key, ?) OR INSTR(country_key, ?))';
    add(isCountries ? `id IN (SELECT country FROM cities WHERE ${matches})` : matches, filter, filter);
  }
  return { where: conditions.join(' AND '), values };
}

function sortOf(params) {
  const [columns, orders] = [params.getAll('sort'), params.getAll('order')];
  if (columns.length > SORT_KEYS.size || !columns.every((column) => SORT_KEYS.has(column))) {
    throw new RangeError(`Sort by some of ${[...SORT_KEYS.keys()].join(', ')}.`);
  }
  return columns.map((column, index) => `${SORT_KEYS.get(column)} ${orders[index] === 'descending' ? 'DESC' : 'ASC'}`);
}

function wholeOf(params, name, usual) {
  const text = params.get(name) ?? String(usual);
  if (!/^\d{1,9}$/.test(text)) throw new RangeError(`The ${name} must be a whole number.`);
  return Number(text);
}

function foldText(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
