import fc from "fast-check";

fc.configureGlobal({ seed: 20020264, numRuns: 200 });
