/** Maps in ONOS's storage of which each controller keeps a journal, so that what the storage loses is put back. */
package org.flexgrid.pce.app.durable;
