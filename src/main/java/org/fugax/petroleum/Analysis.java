package org.fugax.petroleum;

/** What a laboratory reports of a fluid. */
public sealed interface Analysis permits Composition, DistillationCurve {}
