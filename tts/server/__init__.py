"""The HTTP and Wyoming servers."""
