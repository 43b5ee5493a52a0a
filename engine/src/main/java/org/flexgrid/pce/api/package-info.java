/**
 * The engine as a library. This package and {@link org.flexgrid.pce.InputException} are all that stays compatible;
 * the other packages are public only for the project's own modules.
 */
package org.flexgrid.pce.api;
