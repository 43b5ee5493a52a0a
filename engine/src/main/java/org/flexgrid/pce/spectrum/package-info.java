/** The band, its slots and channels, and which slots are in use on each fibre. */
package org.flexgrid.pce.spectrum;
