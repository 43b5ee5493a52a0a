/** Makes plans in the background, and finds them on other controllers. */
package org.flexgrid.pce.app.job;
