/** The refusal that every layer of the application may throw at a user. */
package org.flexgrid.pce.app.api;
