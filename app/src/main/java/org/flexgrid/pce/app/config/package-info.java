/** The settings of the application, and what network configuration may say of devices, ports and links. */
package org.flexgrid.pce.app.config;
