/** Modes and profiles, and the models that decide how far a mode reaches. */
package org.flexgrid.pce.transmission;
