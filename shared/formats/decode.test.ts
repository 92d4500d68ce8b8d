import { expect, test } from 'vitest';
import { decodeFile } from './decode.ts';

test.each([
  ['Windows-1250', 'Łukasz;Łódź', 'a3756b61737a3ba3f3649f'],
  ['Windows-1250', 'Jiří;Plzeň', '4a69f8ed3b506c7a65f2'],
  ['Windows-1250', 'Erzsébet;Győr', '45727a73e96265743b4779f572'],
  ['Windows-1251', 'Ольга;Казань', 'ceebfce3e03bcae0e7e0edfc'],
  ['Windows-1252', 'Søren;Genève', '53f872656e3b47656ee87665'],
  ['Windows-1252', '“it’s” – 20°C;½ m² 5 €', '9369749273942096203230b0433bbd206db220352080'],
  ['Windows-1252', 'Þórður;Hafnarfjörður', 'def372f075723b4861666e6172666af672f07572'],
  ['Windows-1253', 'Μαρία;Αθήνα', 'cce1f1dfe13bc1e8deede1'],
  ['Windows-1254', 'Ayşe;Muğla', '4179fe653b4d75f06c61'],
  ['Windows-1255', 'שרה;ירושלים', 'f9f8e43be9f8e5f9ece9ed'],
  ['Windows-1256', 'محمد;القاهرة', 'e3cde3cf3bc7e1dec7e5d1c9'],
  ['Windows-1257', 'Panevėžys;Rīga', '50616e6576ebfe79733b52ee6761'],
  ['Windows-874', 'มาลี;เชียงใหม่', 'c1d2c5d53be0aad5c2a7e3cbc1e8'],
  ['Shift JIS', '田中;東京', '936392863b938c8b9e'],
  ['GBK', '张伟;北京市;王芳;上海', 'd5c5ceb03bb1b1bea9cad03bcdf5b7bc3bc9cfbaa3'],
  ['Big5', '陳大文;台北;高雄', 'b3afa46aa4e53ba578a55f3bb0aab6af'],
  ['Windows-949', '김민준;서울;부산', 'b1e8b9cec1d83bbcadbfef3bbacebbea'],
])('%s is known by %s, and the guess is told', (page, text, hex) => {
  expect(decodeFile(Buffer.from(hex, 'hex'))).toEqual({ text, note: expect.stringContaining(`read as ${page}`) });
});

test('damaged UTF-8, and bytes that spell no words, are refused with their line', () => {
  const damaged = Buffer.concat([Buffer.from('name\nZoë Müller\nJäger'), Buffer.of(0xff)]);
  expect(() => decodeFile(damaged)).toThrow('Line 3 is not valid UTF-8');
  expect(() => decodeFile(Buffer.from('a\n\x81\xa7\xff\x90\xb6', 'latin1'))).toThrow('Line 2 is not valid UTF-8');
});

test('an encoding that is named is not second-guessed', () => {
  expect(decodeFile(Buffer.of(0xc8, 0xe2), 'windows-1252')).toEqual({ text: 'Èâ' });
});
