/** The default policy, which takes the place that costs later requests the least. */
package org.flexgrid.pce.online.priced;
