/** The policy integral-ga, a genetic algorithm for each request. */
package org.flexgrid.pce.online.ga;
