/** Measures the engine on public instances, for docs/benchmarks.md. */
package org.flexgrid.pce.benchmarks;
