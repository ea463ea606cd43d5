import { SEED, SPAN, type TagPattern } from "../../core/generators/catalogue";

/** What the fields for a tag pattern are set to. */
export class TagChoices {
  kind: TagPattern["kind"];
  span = $state(SPAN.default);
  seed = $state(SEED.default);
  from = $state("");

  constructor(kind: TagPattern["kind"] = "random") {
    this.kind = $state(kind);
  }

  get pattern(): TagPattern {
    const { kind } = this;
    if (kind === "random") return { kind, span: this.span, seed: this.seed };
    return kind === "distance" ? { kind, from: this.from.trim() || undefined } : { kind };
  }
}
