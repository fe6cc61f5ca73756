import { expect, test } from '@jest/globals';
import { matchers } from '../../matchers';

expect.extend(matchers);

// The elements with a `y` are those that the selector must find.
// prettier-ignore
test.each([
  [':checked', '<select><option y>a<option>b</select><input>'],
  [':checked', '<select><option selected>a<option selected y>b</select>'],
  [':checked', '<select><option disabled>a<optgroup disabled><option>b</optgroup><optgroup><option y>c</select>'],
  [':checked', '<select size="2"><option>a</select><select multiple><option>a<option selected y>b</select>'],
  [':checked', '<datalist><option>a<option selected y>b</datalist>'],
  [':read-write', '<input y><input type="email" y><input type="RADIO"><input readonly><input disabled><textarea y></textarea><p></p>'],
  [':read-write', '<fieldset disabled>a<legend><input y></legend><legend><input></legend><p><input></p></fieldset><fieldset><input y></fieldset>'],
  [':read-write', '<div contenteditable y><p y><b contenteditable="FALSE"><i></i></b></p><svg></svg></div><p contenteditable="x"></p>'],
])('%s in %s', (selector, markup) => {
  const check = expect(markup) as any;
  check.toHaveHtmlNode(`[y]${selector}`).times(markup.match(/ y>/g)!.length);
  check.not.toHaveHtmlNode(`:not([y])${selector}`);
});
