import { expect } from '@open-wc/testing';
import { nameInWords } from '../../../components/tool/tool-title.js';
import { element, one, textsOf } from '../../support/dom.js';

describe('a tool’s name in words', () => {
  for (const [name, words] of Object.entries({
    get_forecast: 'Get forecast',
    'get-forecast': 'Get forecast',
    getForecast: 'Get forecast',
    GetForecast: 'Get forecast',
    GET_FORECAST: 'Get forecast',
    __get__forecast_: 'Get forecast',
    mcp__weather_service__get_forecast: 'Get forecast',
    'functions.get_forecast': 'Get forecast',
    'calendar.list': 'Calendar list',
    getHTTPStatus: 'Get HTTP status',
    fetchNASAImage: 'Fetch NASA image',
    listURLs: 'List URLs',
    run_sql_by_ids: 'Run SQL by IDs',
    uploadToS3Bucket: 'Upload to S3 bucket',
    bookATable: 'Book a table',
    получитьПрогноз: 'Получить прогноз',
    ამინდის_პროგნოზი: 'ამინდის პროგნოზი',
    获取天气: '获取天气',
    احصل_على_الطقس: 'احصل على الطقس',
    'Search GitHub': 'Search GitHub',
    mcp: 'MCP',
    _: '_',
  })) {
    it(`gives "${words}" for ${name}`, () => expect(nameInWords(name)).to.equal(words));
  }
});

describe('the title of <outkit-tool>', () => {
  const call = (properties = {}) => element('outkit-tool', { name: 'get_forecast', ...properties });

  it('is the name in words', async () => expect(textsOf(await call(), '.name')).to.eql(['Get forecast']));

  it('is the one that the stream gave', async () => {
    expect(textsOf(await call({ title: 'Weather' }), '.name')).to.eql(['Weather']);
  });

  it('is the page’s before the stream’s', async () => {
    const tool = await call({ title: 'Weather', strings: { 'tool:get_forecast': 'Wetter' } });
    expect(textsOf(tool, '.name')).to.eql(['Wetter']);
  });

  it('has the exact name beside it only while the call is unfolded', async () => {
    const tool = await call();
    expect(one(tool, 'summary').innerText).not.to.contain('get_forecast');
    one(tool, 'details').open = true;
    expect(one(tool, 'summary').innerText).to.contain('get_forecast');
  });
});
