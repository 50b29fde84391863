// How a command's data is printed: by its `format` or `table`, or as JSON.

/** Takes the items of a stream, one by one. */
export interface ItemPrinter {
  /** Gives `false` if it wants no more. */
  add(item: unknown): unknown;
  /** Called however the stream ends. `isComplete` is false after an error or an abort. */
  end?(isComplete: boolean): void;
}

/** How a command's data is shown. */
export interface View {
  /** Prints data for people. */
  print(data: unknown): void | Promise<void>;
  /** The same for a stream. Without it, `print` gets the whole iterable. */
  printer?(isList: boolean): ItemPrinter;
  /** Whether the data is rows. A synchronous generator of those is a list, which is printed as it comes. */
  readonly hasRows?: boolean;
  /** Converts the handler's result into the data that the other methods get. */
  settle?(returned: unknown): unknown;
  /** The part of the data, or of an item, that is to be JSON. */
  pick?(data: unknown): unknown;
  /** The exit status for the data, or for an item. */
  status?(data: unknown): number;
  /** Whether a stream may be left unfinished once its reader has all that it can take. */
  readonly mayStop?: boolean;
  readonly jsonArray?: boolean | undefined;
}
