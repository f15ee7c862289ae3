// One tag settles a family in JavaScript, and the comment keeps its text.
// run: --repair covariant
// has: @covariant state
// has: Restores a saved view.
class View {
  /**
   * Restores a saved view.
   * @param {object} state
   */
  restore(state) { return Object.keys(state).join(); }
}
class MapView extends View {
  /** @param {{ zoom: number }} state */
  restore(state) { return state.zoom.toFixed(); }
}
class ListView extends View {
  /** @param {{ top: string }} state */
  restore(state) { return state.top.trim(); }
}
export const same = () => [new MapView().restore({ zoom: 2 }), new ListView().restore({ top: ' a' })];
