// What the other @lbl packages share. It is not public, and may change in any release.
export { assertChannel, isReadKind, takesCount } from "./channel.js";
export { involutionImage, involutionOn } from "./involution.js";
export { alphabetOfLanguage, assertLanguage, automatonOf } from "./language.js";
export { assertMetric, channelOfMetric, isEditMetric, leastDistanceIn } from "./metric.js";
export { assertProperty, relationOf } from "./property.js";
export { lazyChannel, needsTwins, remembersSymbols } from "./relations/channel-transducer.js";
export { type LazyTransducer, lazyView } from "./relations/lazy-transducer.js";
export { mishearings, namesDigits } from "./relations/phonetic.js";
export { lazyConfusion, lazyReception, lazyRelation, setsOfRelation } from "./relations/relation.js";
