// Swapping them back is only a choice.
class Grid { constructor(readonly rows: number, readonly columns: number) {} }
class TurnedGrid extends Grid {
  constructor(rows: number, columns: number) { super(columns, rows); }
}
export const same = () => new TurnedGrid(2, 5).rows;
