/** The forms in which device drivers read a flow rule. */
package org.flexgrid.pce.app.driver;
