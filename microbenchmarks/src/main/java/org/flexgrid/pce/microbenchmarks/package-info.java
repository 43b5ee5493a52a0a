/** JMH benchmarks of the hot paths. */
package org.flexgrid.pce.microbenchmarks;
