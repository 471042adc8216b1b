"""A program of its own: a workbook on standard input, and the CSV of each sheet, in JSON, on standard output.

It runs apart because a damaged workbook, or one with a far-flung cell, can make the native reader abort its process.
That reader gives bare values, so `xlsx`, `xls` and `ods` find the cells whose values would mislead.
"""
