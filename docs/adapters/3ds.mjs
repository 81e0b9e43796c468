// 3DS behind the protocol of `semionline check`. It counts in units of 10^-18, so nothing is rounded.
import { stdin, stdout } from 'node:process';
import { createInterface } from 'node:readline';

const units = (text) => {
  const [whole, places = ''] = text.split('.');
  return BigInt(whole + places.padEnd(18, '0'));
};

let total, loads;
for await (const line of createInterface({ input: stdin })) {
  const message = JSON.parse(line);
  if (message.type === 'start') {
    [total, loads] = [units(message.sum), [0n, 0n, 0n]];
  } else {
    const p = units(message.size);
    const machine = 3n * (loads[0] + p) <= total ? 1 : loads[1] <= loads[2] ? 2 : 3;
    loads[machine - 1] += p;
    stdout.write(`${JSON.stringify({ machine })}\n`);
  }
}
