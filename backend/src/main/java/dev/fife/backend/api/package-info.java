/**
 * The routes of the HTTP API, a class for each subject. A route names a value by a <em>ref</em>, which {@link
 * dev.fife.backend.api.Refs} resolves.
 */
@NullMarked
package dev.fife.backend.api;

import org.jspecify.annotations.NullMarked;
