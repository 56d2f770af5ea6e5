// MNIST's format: two zero bytes, a type, the number of axes, their sizes, and big-endian values.
import { numbersOf, type NumberType, sizeOf } from './numbers.ts';
import { bytesAt, damaged, product, type Variable } from './variable.ts';

const TYPES: Partial<Record<number, NumberType>> = {
  8: 'u1',
  9: 'i1',
  11: 'i2',
  12: 'i4',
  13: 'f4',
  14: 'f8',
};

export function readIdx(bytes: Uint8Array): Variable[] {
  const [type, rank] = [TYPES[bytes[2]], bytes[3]];
  if (!type) throw damaged();
  const shape = [...numbersOf(bytesAt(bytes, 4, 4 * rank), 'u4', false)];
  const data = bytesAt(bytes, 4 + 4 * rank, product(shape) * sizeOf(type));
  return [
    { name: '', kind: 'numbers', shape, columnMajor: false, values: numbersOf(data, type, false) },
  ];
}
