/** What users are shown of the network, the spectrum, connections and plans. */
package org.flexgrid.pce.app.report;
