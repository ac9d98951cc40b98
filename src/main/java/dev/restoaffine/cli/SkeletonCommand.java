package dev.restoaffine.cli;

import dev.restoaffine.report.Tool;
import picocli.CommandLine.Command;

@Command(name = Tool.NAME)
final class SkeletonCommand {}
