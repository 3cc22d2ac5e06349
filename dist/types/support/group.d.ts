/** The items by key, in the order in which the keys first appear. */
export declare function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item, index: number) => Key): Map<Key, Item[]>;
