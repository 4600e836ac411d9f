"""Stores: the engines that hold a corpus, and the changes that are made to one."""
