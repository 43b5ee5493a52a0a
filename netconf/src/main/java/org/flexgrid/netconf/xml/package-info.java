/** XML as a small tree, read and written safely. */
package org.flexgrid.netconf.xml;
