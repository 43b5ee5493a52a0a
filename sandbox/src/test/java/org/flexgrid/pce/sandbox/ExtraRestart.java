package org.flexgrid.pce.sandbox;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that boots ONOS again for a rarer case of a restart. With these, the tests would take over half an hour on 2 cores. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "pce.restarts", matches = "all", disabledReason = "It runs with -Dpce.restarts=all.")
@interface ExtraRestart {}
