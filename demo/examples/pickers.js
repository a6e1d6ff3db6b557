const $ = (selector) => document.querySelector(selector);

const zones = Intl.supportedValuesOf('timeZone').filter((id) => id.includes('/'));
const regions = [...new Set(zones.map((id) => id.split('/')[0]))];
$('#zone').rows = $('#offices').rows = regions.map((region) => ({
  name: region,
  id: region,
  children: zones
    .filter((id) => id.startsWith(region))
    .map((id) => ({ id, name: id.split('/').at(-1).replaceAll('_', ' ') })),
}));

const COUNTRIES = { Africa: 'EG GH KE', Americas: 'BR CA MX PE', Asia: 'IN JP VN', Europe: 'CH NO PT' };
const countryNames = new Intl.DisplayNames('en', { type: 'region' });
$('#country').rows = Object.entries(COUNTRIES).flatMap(([continent, ids]) =>
  ids.split(' ').map((id) => ({ id, name: countryNames.of(id), continent })),
);

const narrow = matchMedia('(max-width: 600px)');
const fitColours = () => ($('#colour').wrapWidth = narrow.matches ? 2 : 4);
narrow.addEventListener('change', fitColours);
fitColours();

const COLOURS = 'Crimson Tomato Orange Gold Olive SeaGreen Teal SkyBlue SteelBlue Navy Orchid Sienna';
$('#colour').rows = COLOURS.split(' ').map((name) => ({ name, swatch: swatchOf(name) }));

function swatchOf(colour) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 18, height: 18 });
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: colour, strokeStyle: 'white' });
  context.fillRect(0, 0, 18, 18);
  context.strokeRect(0.5, 0.5, 17, 17);
  return canvas;
}

$('#order').addEventListener('submit', (event) => {
  event.preventDefault();
  $('#sent').value = [...new FormData(event.target)].map(([name, value]) => `${name}: ${value}`).join(', ');
});
