/** Places one demand at a time, and moves lightpaths to make room. It holds first fit; each other policy has a folder below it. */
package org.flexgrid.pce.online;
