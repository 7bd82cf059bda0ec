export * from '@paretian/report/html';
