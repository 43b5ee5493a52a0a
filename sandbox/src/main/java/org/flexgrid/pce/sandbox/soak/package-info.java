/** Random operations and faults, with the ledgers that judge their result. */
package org.flexgrid.pce.sandbox.soak;
