package dev.fife.backend.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a command that runs in its own process even when a server has the store open. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@interface Local {}
