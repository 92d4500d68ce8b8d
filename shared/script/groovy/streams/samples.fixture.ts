// Values of these classes, with which library.test.ts calls every row.
export const STREAM_SAMPLES = {
  receivers: {
    BaseStream: ['[2, 1].stream()', '[].stream()'],
    Stream: ["['a'].stream()", '[].stream()'],
    NumberStream: ['IntStream.of(2, 1)', 'IntStream.empty()'],
    SummaryStatistics: ['IntStream.of(1).summaryStatistics()'],
    Optional: ["Optional.of('a')", 'Optional.empty()'],
    Comparator: ['Comparator.naturalOrder()'],
    Supplier: ['({ -> 1 } as Supplier)'],
    Consumer: ['({ it } as Consumer)'],
    BiConsumer: ['({ a, b -> a } as BiConsumer)'],
    NullObject: ['null'],
  },
  arguments: {
    Collector: ['Collectors.toList()'],
    Comparator: ['Comparator.reverseOrder()'],
    Stream: ["Stream.of('a')"],
    IntStream: ['IntStream.of(1)'],
    LongStream: ['LongStream.of(1)'],
    DoubleStream: ['DoubleStream.of(1)'],
  },
};
